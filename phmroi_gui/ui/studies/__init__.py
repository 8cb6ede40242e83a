"""The decision studies, as result tabs of any workspace."""
