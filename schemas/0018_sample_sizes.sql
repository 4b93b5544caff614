-- The effective numbers of facilities behind a factor, from which its sampling error is drawn.
alter table loaded_factors add column af_sample_size double;
alter table loaded_factors add column uf_sample_size double;
