"""Text as it is stored and edited. Every offset is a byte offset into UTF-8."""
