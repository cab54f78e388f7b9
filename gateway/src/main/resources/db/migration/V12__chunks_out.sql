-- A run that has ended counts its unanswered chunks against its agency for a while.
create index run_with_chunks_out on run (agency, finished_at) where chunks_released > chunks_done;
