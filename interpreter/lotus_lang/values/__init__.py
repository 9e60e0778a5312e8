"""What programs compute with. Running uses these functions, and analysis does on constants."""
