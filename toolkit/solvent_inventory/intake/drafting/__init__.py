"""Drafts a mapping file: `inspection` reads a user's file, and `writing` sets out the TOML."""
