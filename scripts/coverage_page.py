"""`python -m scripts.coverage_page` writes docs/coverage.md from the citations in the source and tests."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from interlocking import reading
from procedures.citations import citations, within

ROOT = Path(__file__).parents[1]
PAGE = ROOT / "docs" / "coverage.md"
SOURCE = ("interlocking", "onboard", "procedures", "accm_web")
# These name articles as examples, and neither build nor test them.
NOT_CITING = ("procedures/scenarios/", "tests/scenarios/test_", "tests/docs/")

INTRODUCTION = """\
# Coverage of the rulebooks

Each article and sheet, with the source files and tests that cite it. A citation shows where to look; it does
not prove that every sentence of the article is built. Readings of unclear text, and smaller things not
modelled, are in the [assumptions](assumptions.md).

`python -m scripts.coverage_page` writes this page from the citations and from `scripts/articles.yaml`.
"""


def citing(folders: Iterable[str], articles: Iterable[str]) -> dict[str, list[str]]:
    """For each article, the files under these folders that cite it or a part of it."""
    found: defaultdict[str, set[str]] = defaultdict(set)
    for path in (path for folder in folders for path in (ROOT / folder).rglob("*")):
        name = path.relative_to(ROOT).as_posix()
        if path.suffix not in (".py", ".yaml") or name.startswith(NOT_CITING):
            continue
        for citation in citations(path.read_text(encoding="utf-8")):
            if holders := [article for article in articles if within(citation, article)]:
                found[max(holders, key=len)].add(name)
    return {article: sorted(found[article]) for article in articles}


def render() -> str:
    listed = reading.load_yaml(reading.read(ROOT / "scripts" / "articles.yaml"))
    return "\n".join(_lines(listed["articles"], listed["left_out"])) + "\n"


def _lines(titles: dict[str, str], left_out: dict[str, str]) -> Iterator[str]:
    code, tests = citing(SOURCE, titles), citing(["tests"], titles)
    yield INTRODUCTION
    yield "## Left out\n\n| Article | What, and why |\n| --- | --- |"
    yield from (f"| {article} | {reason} |" for article, reason in left_out.items())
    for what, files in (("source file", code), ("test", tests)):
        if missing := [article for article in titles if not files[article] and article not in left_out]:
            yield f"\nAlso cited by no {what}: {', '.join(missing)}."
    for book in ("ACCM", "IEAT"):
        yield f"\n## {book}\n\n| Article | Subject | Code | Tests |\n| --- | --- | --- | --- |"
        for article, title in titles.items():
            if article.startswith(book):
                yield f"| {article} | {title} | {_links(code[article])} | {_links(tests[article])} |"


def _links(files: list[str]) -> str:
    return ", ".join(f"[{'/'.join(Path(name).parts[-2:])}](../{name})" for name in files) or "none"


if __name__ == "__main__":
    PAGE.write_text(render(), encoding="utf-8")
