-- Weighted means, deviations and the 95% interval of mean AF, for each stratum in a table that has
-- records. One record has no interval. The median is not weighted.
-- Source: Pechan 1996, equations 6, 8 and 9.
-- Interface: internal
create or replace macro summarise_survey(strata_table) as table
    with centred as (
    -- facilities_represented is in proportion to the weight, and loses fewer digits in exact sums.
        select
            *,
            (sum(exact(facilities_represented)) over stratum)::double as represented,
            (sum(exact(facilities_represented * af)) over stratum)::double / represented as mean_af,
            (sum(exact(facilities_represented * ef)) over stratum)::double / represented as mean_ef
        from weigh_survey(strata_table)
        window stratum as (
            partition by year, usage, equipment, solvent_group, industry_groups, ozone_regions
        )
    ),

    summed as (
        select
            year,
            usage,
            equipment,
            solvent_group,
            industry_groups,
            ozone_regions,
            is_synthetic,
            count(*) as n,
            exact_sum(weight) as weight_sum,
            pow(min(represented), 2) / exact_sum(pow(facilities_represented, 2)) as af_sample_size,
            min(mean_af) as af_mean,
            median(af) as af_median,
            sqrt(exact_sum(facilities_represented * (af - mean_af) ** 2) / min(represented))
                as af_sd,
            min(mean_ef) as ef_mean,
            sqrt(exact_sum(facilities_represented * (ef - mean_ef) ** 2) / min(represented))
                as ef_sd,
            exact_sum(employees) as user_employees,
            count(*) filter (frame_facilities = 0 and is_stratified(industry_group)) as unframed
        from centred
        group by year, usage, equipment, solvent_group, industry_groups, ozone_regions, is_synthetic
    )

    select
        *,
        case when n > 1 then 2 * af_sd / sqrt(weight_sum) end as af_margin,
        case when n > 1 then greatest(af_mean - af_margin, 0) end as af_low,
        af_mean + af_margin as af_high
    from summed
