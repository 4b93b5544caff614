-- Where findings are gathered. It is a table of the snapshot, and keeps its columns as those do.
create or replace temp table snapshot_audits (
    audit varchar, severity varchar, year integer, gai integer, dis varchar, district varchar,
    county_fips varchar, county varchar, eic varchar, facility_id varchar, tog_tpy double,
    detail varchar, remedy varchar
);
