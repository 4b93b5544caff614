-- 128 random bits that depend only on the seed, the draw and what is drawn. Unlike random() and
-- hash(), MD5 gives the same on any number of threads and in any version of DuckDB.
-- Interface: internal
create or replace macro random_bits(seed, draw, draw_key) as
md5_number(concat(seed::bigint, ' ', draw, ' ', draw_key))
