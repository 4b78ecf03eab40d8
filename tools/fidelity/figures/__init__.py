"""What the figures are: everything that a score depends on, apart from the two PDFs.

The cache is keyed by the source of this folder, so code that can change a figure belongs here.
"""
