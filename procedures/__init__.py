"""One plant with its trains and open procedures, and the single way to change them."""
