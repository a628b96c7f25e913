"""Which tests run on which database engine. `pytest --postgresql` runs all that can on PostgreSQL."""

# Files and tests that, between them, reach every statement of the storage layer.
ON_BOTH = {
    "test_accounts",
    "test_imports",
    "test_a_campaign_brings_unknown_risers_and_never_lands_on_the_wrong_one",
    "test_a_campaign_carries_samples_calibration_and_limits_and_merges_without_duplicates",
    "test_a_move_takes_samples_and_their_limits_along_and_is_undone",
    "test_a_brief_overload_raises_its_limit_and_shows_at_every_zoom",
    "test_an_edit_made_on_an_old_copy_is_refused",
    "test_an_exclusion_stays_while_any_campaign_that_had_it_stands",
    "test_an_import_too_old_to_fit_says_so_and_a_far_future_date_evicts_nothing",
    "test_it_outlives_eviction_and_counts_no_second_twice",
    "test_no_hole_opens_between_folded_stored_and_unsaved_samples",
    "test_statistics_are_of_exactly_the_interval",
    "test_status_battery_history_and_limits",
    "test_the_migrations_make_todays_schema",
    "test_undoing_an_older_import_keeps_a_later_ones_rows_and_takes_its_own_limits",
    "test_without_a_date_older_data_is_warned_of_and_the_change_can_be_dated_later",
    "test_without_gps_a_clock_set_back_overwrites_nothing",
}
# These open a station's file or name its folder, or restore over a station, which a server refuses.
SQLITE_ONLY = {
    "test_a_backup_holds_the_device_dumps",
    "test_a_failing_database_raises_a_limit_keeps_the_dashboard_live_and_loses_nothing",
    "test_a_flipped_bit_is_reported_and_never_exported",
    "test_a_kill_at_any_instant_leaves_all_or_nothing_and_no_stray_file",
    "test_a_released_backup_restores_and_merges_whole",
    "test_a_stalled_export_does_not_let_the_wal_grow",
    "test_analyses_and_archives",
    "test_back_up_while_acquiring_verify_and_restore",
    "test_dates_and_exclusions_travel_in_a_campaign_file",
    "test_flipped_bits_are_counted_again_or_reported",
    "test_halving_a_full_buffer_while_acquiring_loses_no_second_and_the_file_levels_off",
    "test_it_travels_in_campaigns_and_backups",
    "test_no_output_replaces_a_database_or_a_backup",
    "test_one_process_acquires_and_readers_work_beside_it",
    "test_samples_wait_in_bounded_memory_and_those_lost_are_counted",
    "test_storage_and_undo_from_the_screens",
    "test_there_is_no_default_account_and_only_one_first_one",
}


def engines_for(test, all_on_postgresql):
    names = {test.path.stem, test.originalname}
    if test.path.parent.name == "office":
        return ["postgresql"]
    if names & SQLITE_ONLY:
        return ["sqlite"]
    if all_on_postgresql:
        return ["postgresql"]
    return ["sqlite", "postgresql"] if names & ON_BOTH else ["sqlite"]
