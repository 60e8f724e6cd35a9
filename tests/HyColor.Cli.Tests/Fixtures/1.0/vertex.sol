s col 3
b 3
l 007 3
l Zoë 2
l "Lee, Ann" 1
l "=1+1" 2
l "the \"A\" team" 1
