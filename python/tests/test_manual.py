"""The examples and the code of the manual run as they are written."""

import re

import pytest


@pytest.mark.parametrize(
    ("name", "words"),
    [("drawing", "(optimal)"), ("timetable", "two exams at once: 0"), ("hessian", "dense Hessian: True")],
)
def test_an_example(examples, run_python, name, words):
    done = run_python("import runpy, sys; runpy.run_path(sys.argv[1])", examples / "python" / f"{name}.py")
    assert done.returncode == 0, done.stderr
    assert words in done.stdout


@pytest.mark.parametrize("page", ["docs/python.md", "python/README.md", "README.md"])
def test_the_code_of_a_page(examples, tmp_path, monkeypatch, page):
    (tmp_path / "examples").symlink_to(examples)
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", (examples.parent / page).read_text(), re.DOTALL)
    assert blocks
    exec("\n".join(blocks), {})
