-- Limits a snapshot to $districts. A finding about a county stays with each of its districts, and
-- one about no place stays with all.
delete from snapshot_regions
where not list_contains($districts, dis);

delete from snapshot_audits
where
    not list_contains($districts, dis)
    or county_fips not in (select snapshot_regions.county_fips from snapshot_regions);

delete from snapshot_notes
where not list_contains($districts, dis);

delete from snapshot_district_loads
where not list_contains($districts, dis);

delete from snapshot_district_sources
where not list_contains($districts, dis);

-- {% for part in parts_by_region %}
delete from snapshot_{{ part }}
where gai not in (select snapshot_regions.gai from snapshot_regions);
-- {% endfor %}
