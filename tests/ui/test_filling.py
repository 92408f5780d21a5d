from django.utils import translation

from accm_web.ui.filling import fill


def test_a_filled_template_follows_its_values_and_the_language():
    links = [{"url": "/a", "label": "<one>"}]
    first = fill("ui/navigation.html", links=links)
    assert fill("ui/navigation.html", links=[dict(links[0])]) is first and "&lt;one&gt;" in first
    links[0]["label"] = "two"
    assert "two" in fill("ui/navigation.html", links=links)
    with translation.override("it"):
        assert "Pagine" in fill("ui/navigation.html", links=links)
