-- The true share that lies z standard errors from one observed in a sample. It stays within 0 and
-- 1, and z = -1.96 and 1.96 give Wilson's 95% score interval.
-- Interface: internal
create or replace macro wilson_score(observed, sample_size, z) as
(observed * sample_size + z * z / 2 + z * sqrt(observed * (1 - observed) * sample_size + z * z / 4))
/ (sample_size + z * z)
