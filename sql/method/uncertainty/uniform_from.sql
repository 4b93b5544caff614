-- A uniform draw strictly between low and high, from one of the four 32-bit words of random_bits.
-- Interface: internal
create or replace macro uniform_from(bits, word, low, high) as
low + (high - low) * (((bits >> (32 * word)::uinteger) & 4294967295::uinteger)::bigint + 0.5e0)
/ 4294967296
