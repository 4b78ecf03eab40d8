"""Tests of the fidelity tools. They need neither the corpus nor a build."""
