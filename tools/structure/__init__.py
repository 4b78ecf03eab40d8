"""Checks of the JSON that hwp-render writes. docs/structure.md explains them."""
