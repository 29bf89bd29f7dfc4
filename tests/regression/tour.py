"""Make the tour's notebook and pictures from its page. ``make pins`` runs this."""

import contextlib
import doctest
import re
import subprocess
import sys
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

DOCS = Path(__file__).resolve().parents[2] / "docs"
PAGE, NOTEBOOK = DOCS / "tour.md", DOCS / "tour.ipynb"
BLOCK = re.compile(r"^```pycon\n(.*?)^```\n", re.DOTALL | re.MULTILINE)
IMAGE = re.compile(r"^!\[.*\]\(.*\)\n", re.MULTILINE)
KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}


def code_blocks(page):
    return BLOCK.findall(page)


def notebook_of(page):
    """Return the page as a notebook without outputs. The code shows the pictures by itself."""
    *pieces, last_text = BLOCK.split(IMAGE.sub("", page))
    cells = []
    for text, block in zip(pieces[::2], pieces[1::2], strict=True):
        cells += text_cells(text)
        cells += code_cells(block)
    cells += text_cells(last_text)
    for number, cell in enumerate(cells, 1):
        cell.id = f"cell-{number}"  # in place of a random one
    return new_notebook(cells=cells, metadata={"kernelspec": KERNEL})


def text_cells(text):
    return [new_markdown_cell(text.strip())] if text.strip() else []


def code_cells(block):
    """A cell shows only its last value, so each statement with an output ends one."""
    cells, source = [], ""
    for example in doctest.DocTestParser().get_examples(block):
        source += example.source
        if example.want:
            cells.append(new_code_cell(source.rstrip()))
            source = ""
    if source:
        cells.append(new_code_cell(source.rstrip()))
    return cells


def renew():
    notebook = notebook_of(PAGE.read_text(encoding="utf-8"))
    nbformat.write(notebook, NOTEBOOK)
    for command in ["check", "--fix"], ["format"]:  # for the blank lines that a doctest lacks
        subprocess.run([sys.executable, "-m", "ruff", *command, "--quiet", NOTEBOOK], check=True)
    with contextlib.chdir(DOCS / "pictures"):
        exec("\n".join(cell.source for cell in notebook.cells if cell.cell_type == "code"), {})


if __name__ == "__main__":
    renew()
