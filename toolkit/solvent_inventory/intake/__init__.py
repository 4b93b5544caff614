"""Files to rows: `reading` parses, `kinds` says what to expect, and `loading` stores."""
