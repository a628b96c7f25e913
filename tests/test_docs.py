"""The docs point only at what exists."""

import re

import pytest

from tests.harness import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_pictures_exist(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_compliance_table_has_every_clause_and_names_real_tests():
    table = (ROOT / "docs" / "compliance.md").read_text(encoding="utf-8")
    clauses = ["6.9.9", "6.9.10", "6.9.11", *(f"6.10.{n}" for n in range(1, 28)), "Annex A", "Annex B"]
    assert re.findall(r"^\| (6\.[\d.]+|Annex .) \|", table, re.MULTILINE) == clauses
    sources = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    assert set(re.findall(r"`(test_\w+)`", table)) - set(re.findall(r"def (test_\w+)", sources)) == set()
