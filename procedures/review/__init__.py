"""Findings: where a shift's record departs from the rules.

`engine` is the facade. Each other module declares a few rules and the events that bear on them;
`ledger` is what they write in.
"""
