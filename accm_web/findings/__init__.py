"""The findings of a shift, and the auditor's decisions on them. The rules are in `procedures.review`."""
