-- The rows of a survey that report some use, with the report's rules and equation 3 applied.
-- A macro, so that a load can be checked by these same rules before it is stored.
-- Source: Pechan 1996, sections II.B.2.c, III.A.1.b and III.B.1.a.
-- Interface: internal
create or replace macro apply_survey_rules(survey_table) as table
    with coded as (
        select
            answers.* exclude (usage),
            answers.usage as reported_usage,
            case when answers.equipment_code = 'GCE' then 'maintenance' else answers.usage end
                as usage,
            codes.equipment,
            solvents.solvent_group,
            solvents.solvent_family,
            coalesce(answers.density_lb_per_gal, solvents.density_lb_per_gal) as known_density,
            coalesce(answers.tog_fraction, case when solvents.is_pure then 1 end) as known_fraction,
            known_density * known_fraction as known_content,
            case
                when codes.equipment = 'handwiping' then 'handwiping'
                when answers.disposed_gal = answers.used_gal then 'default'
                else 'reported'
            end as disposal_basis
        from query_table(survey_table) as answers
        inner join seed_equipment_codes as codes using (equipment_code)
        inner join survey_solvents as solvents using (solvent_code)
        where answers.used_gal > 0
    ),

    averages as (
        select
            year,
            solvent_code,
            exact_sum(known_density) / count(*) as density,
            exact_sum(known_fraction) / count(*) as fraction,
            exact_sum(known_content) / count(*) as content
        from coded
        where known_content is not null
        group by year, solvent_code
    )

    select
        coded.*,
        case coded.disposal_basis
            when 'handwiping' then 0
            when 'default' then disposal.disposed_fraction
            else coalesce(coded.disposed_gal, 0) / coded.used_gal
        end as fraction_disposed,
        coded.used_gal * (1 - fraction_disposed) as lost_gal,
        case
            when coded.known_content is null then 'average'
            when coded.density_lb_per_gal is null then 'default'
            else 'reported'
        end as density_basis,
        coalesce(
            coded.known_content,
            coded.known_density * averages.fraction,
            averages.density * coded.tog_fraction,
            averages.content
        ) as tog_lb_per_gal,
        tog_lb_per_gal
        * (1 - coalesce(controls.collection_efficiency * controls.control_efficiency, 0)) as ef
    from coded
    left join averages using (year, solvent_code)
    left join seed_survey_disposal as disposal using (usage, equipment, solvent_family)
    left join seed_survey_controls as controls using (control)
