s col 4
b 4
l 007 1
l Zoë 2
l "Lee, Ann" 3
l "=1+1" 4
l "the \"A\" team" 3
l 007 Zoë 3
l 007 "the \"A\" team" 2
l Zoë "Lee, Ann" 1
l "Lee, Ann" "=1+1" 2
l "=1+1" "the \"A\" team" 1
