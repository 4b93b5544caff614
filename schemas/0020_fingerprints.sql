-- A hash of each table beneath the inventory, as the toolkit last left it. While all still match,
-- nothing was edited by hand, and the audits need not work every stored step out again.
create table table_fingerprints (name varchar not null, fingerprint hugeint not null);
