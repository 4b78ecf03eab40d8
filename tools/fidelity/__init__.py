"""Scores our PDFs against Hancom's, and holds every corpus document to a baseline. See docs/fidelity.md."""
