"""Altair charts from results. No Streamlit here, so notebooks and exports get the same charts."""
