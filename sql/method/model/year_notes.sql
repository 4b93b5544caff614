-- What a reader must know about a year's figures. The report trusts its factors for five years.
-- Grain: year, topic.
-- Source: Pechan 1996, sections I.B and IV.C.
-- Interface: public
select
    year,
    topic,
    note
from year_caveats
