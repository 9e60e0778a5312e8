"""Names, types and flow. Analysis never fails and does no input or output."""
