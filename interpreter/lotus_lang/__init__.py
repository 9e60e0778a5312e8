"""The five languages: parsing, analysis and execution. Private: nothing here is a stable API."""

__all__: list[str] = []
