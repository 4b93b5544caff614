-- One withheld cell's part of the room that its parent leaves for all its withheld children: its
-- floor, plus a share of the surplus up to its ceiling. Floors shrink if the room cannot hold them.
-- Interface: internal
create or replace macro withheld_share(room, cell_least, all_least, span, all_spans, headroom) as
case
    when room < all_least then room * share_of(cell_least, all_least)
    else cell_least + least((room - all_least) * share_of(span, all_spans), headroom)
end
