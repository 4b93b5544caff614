-- Which of two places wins an allocation: a region, then a county, a district and an air basin.
-- From 0, for the whole state, to 15.
-- Interface: internal
create or replace macro place_rank(gai, county_fips, ab, dis) as
8 * (gai is not null)::integer
+ 4 * (county_fips is not null)::integer
+ 2 * (dis is not null)::integer
+ (ab is not null)::integer
