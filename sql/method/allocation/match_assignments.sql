-- The categories and regions that each row of a table of assignments covers. A row that names no
-- method, category or EIC is for the main inventory, so degreasing hours never reach household use.
-- Grain: assignment, method, category, region.
-- Interface: internal
create or replace macro match_assignments(assignment_table) as table
    select
        assignments.* exclude (gai),
        categories.method as matched_method,
        categories.category as matched_category,
        place_regions.gai,
        -- Each selector outweighs all those after it, so two rows that match can never tie.
        256 * (assignments.eic is not null)::integer
        + 128 * (assignments.category is not null)::integer
        + 64 * (assignments.solvent_group is not null)::integer
        + 32 * (assignments.equipment is not null)::integer
        + 2 * place_rank(assignments.gai, assignments.county_fips, assignments.ab, assignments.dis)
        + (assignments.method is not null)::integer as specificity
    from query_table(assignment_table) as assignments
    inner join allocation_categories as categories
        on
            coalesce(
                assignments.method = categories.method,
                categories.method = 'main'
                or coalesce(assignments.category, assignments.eic) is not null
            )
            and (assignments.category is null or assignments.category = categories.category)
            and (assignments.eic is null or assignments.eic = categories.eic)
            and (assignments.equipment is null or assignments.equipment = categories.equipment)
            and (
                assignments.solvent_group is null
                or assignments.solvent_group = categories.solvent_group
            )
    inner join place_regions
        on
            place_regions.place
            = place_named(assignments.gai, assignments.county_fips, assignments.ab, assignments.dis)
