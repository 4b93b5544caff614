-- The checksum of all that is stored under a frozen name, in any order of rows. It equals
-- frozen_log.checksum unless the copy was edited. Copies already frozen depend on every detail of
-- this recipe, which is why it names its columns: never change it. A later column joins in only
-- where it holds something that an earlier copy cannot.
-- Grain: one row.
-- Interface: public
create or replace macro frozen_checksum(chosen_name) as table
    with stored as (
        select
            [
                frozen_name, year::varchar, scenario, base_year::varchar,
                epoch_us(frozen_at)::varchar, toolkit_version, memo
            ] as cells
        from frozen_log
        where frozen_name = chosen_name
        union all
        select
            [
                year::varchar, gai::varchar, county_fips, county, air_basin, district, co::varchar,
                ab, dis, eic, equipment, solvent_group, gross_tog_tpy::varchar,
                subtracted_tog_tpy::varchar, area_tog_tpy::varchar, gross_rog_tpy::varchar,
                area_rog_tpy::varchar, factor_year::varchar, employment_basis
            ] as cells
        from frozen_inventory
        where frozen_name = chosen_name
        union all
        select
            [
                year::varchar, gai::varchar, county_fips, county, air_basin, district, dis,
                facility_id, facility_name, device_id, stack_id, process_id, sic, naics,
                industry_group, eic, scc, equipment, solvent_group, point_tog_tpy::varchar,
                subtracted_tog_tpy::varchar, excess_tog_tpy::varchar, outside_tog_tpy::varchar,
                reason, route, target, derivation, load_id::varchar, source_file,
                source_row::varchar
            ] as cells
        from frozen_points
        where frozen_name = chosen_name
        union all
        select
            [
                gai::varchar, eic, rules_tog_tpy::varchar, local_tog_tpy::varchar,
                rules_rog_tpy::varchar, subtracted_rog_tpy::varchar, local_rog_tpy::varchar
            ] as cells
        from frozen_inventory
        where
            frozen_name = chosen_name
            and (
                rules_tog_tpy = 0 and local_tog_tpy = 0 and rules_rog_tpy = 0 and local_rog_tpy = 0
                and abs(gross_rog_tpy - subtracted_rog_tpy - area_rog_tpy) < 1e-9
            ) is not true
        union all
        select [load_id::varchar, source_file, source_row::varchar, point_rog_tpy::varchar] as cells
        from frozen_points
        where frozen_name = chosen_name and point_rog_tpy is not null
        union all
        select [part, record] as cells
        from frozen_records
        where frozen_name = chosen_name
    ),

    digests as (
        select sha256(to_json(cells)::varchar) as digest
        from stored
    ),

    -- Hashing in 256 pieces keeps each string short, however many permits there are.
    pieces as (
        select sha256(array_to_string(list_sort(list(digest)), '')) as digest
        from digests
        group by digests.digest[:2]
    )

    select sha256(array_to_string(list_sort(list(digest)), '')) as checksum
    from pieces
