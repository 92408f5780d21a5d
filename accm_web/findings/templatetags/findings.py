from django import template

from accm_web.audit import access
from accm_web.findings.reading import Review
from interlocking.facts import Text
from procedures.review import engine
from procedures.review.engine import Decision, Finding, Rule

register = template.Library()
register.filter("reviews", access.reviews)
register.filter("may_replay", access.may_replay)
register.filter("article", engine.article)


@register.filter
def rule_of(finding: Finding) -> Rule:
    return engine.RULES[finding.rule]


@register.filter
def severity(rule: Rule) -> Text:
    return engine.SEVERITIES[rule.severity]


@register.filter
def decision_in(finding: Finding, review: Review | str) -> Decision | None:
    """A page may list findings without their decisions, by leaving `review` out."""
    return review.decisions.get(finding.id) if isinstance(review, Review) else None
