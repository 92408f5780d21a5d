import copy
import json

from hypothesis import given, settings
from hypothesis import strategies as st

from accm_web.journal import patches

values = st.recursive(
    st.none() | st.booleans() | st.integers(0, 2) | st.sampled_from([0.0, 1.0, "", "a"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from("abcd"), inner, max_size=4),
    max_leaves=10,
)


@settings(derandomize=True, deadline=None, max_examples=200, database=None)
@given(values, values)
def test_a_patch_reproduces_the_new_value_with_its_order_of_keys(old, new):
    patch = json.loads(json.dumps(patches.difference(old, new)))
    assert json.dumps(patches.apply(copy.deepcopy(old), patch)) == json.dumps(new)


def test_a_patch_holds_only_what_changed():
    old = {"points": {str(number): "normale" for number in range(100)}, "trains": ["1"]}
    new = {"points": old["points"] | {"7": "rovescia"}, "trains": ["1", "2"]}
    assert patches.difference(old, new) == [[["points", "7"], "rovescia"], [["trains", 1], "2"]]
    assert patches.difference(old, old) == []
