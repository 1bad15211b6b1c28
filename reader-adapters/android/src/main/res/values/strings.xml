<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Forktrail</string>
  <string name="back">Back</string>
  <string name="cancel">Cancel</string>
  <string name="allow">Allow</string>
  <string name="open_settings">Open settings</string>

  <string name="channel_tracking">Tracking</string>
  <string name="channel_warnings">Warnings</string>
  <string name="notice_tracking">Forktrail is tracking this forklift</string>
  <string name="notice_stopped">Tracking has stopped. Tap to resume</string>

  <string name="enrol_title">Enrol this phone</string>
  <string name="enrol_help">Have the dashboard show an enrolment code for this forklift, and scan it.</string>
  <string name="enrol_scan">Scan the QR code</string>
  <string name="enrol_paste">Or paste the link here</string>
  <string name="enrol_use_link">Use the link</string>
  <string name="enrol_ask">Enrol at this server?</string>
  <string name="enrol_ask_server">%1$s\n\nIt will get this phone’s position and motion. Go on only if it is your warehouse’s server.</string>
  <string name="enrol_ask_plain">This connection is not encrypted. Others on the network can read it and pose as this phone.</string>
  <string name="enrol_ask_replace">The phone will stop reporting as %1$s to %2$s.</string>
  <string name="enrol_confirm">Enrol</string>
  <string name="enrol_confirm_plain">Enrol unencrypted</string>
  <string name="enrol_busy">Enrolling…</string>
  <string name="enrol_not_saved">The enrolment could not be saved: %1$s. Free some storage and ask for a new code.</string>

  <string name="scan_hint">Point the camera at the code.</string>
  <string name="scan_no_camera">The camera did not open. Close other apps that use it.</string>

  <string name="setup_title">Setup</string>
  <string name="setup_enrolled">Forklift %1$s at %2$s</string>
  <string name="setup_ready">✓ All permissions and settings are in order.</string>
  <string name="setup_done">Driver’s screen</string>
  <string name="setup_enrol">Enrol again</string>
  <string name="setup_pause">Pause tracking</string>
  <string name="setup_resume">Resume tracking</string>
  <string name="setup_no_ftm">This phone has no Wi-Fi ranging (FTM). It uses scans, and accuracy will be poor.</string>
  <string name="setup_no_gyroscope">This phone has no gyroscope, so turns will be tracked less well.</string>
  <string name="need_location">Precise location is not allowed. Android needs it for Wi-Fi ranging and scans, so nothing is tracked without it.</string>
  <string name="need_nearby">Nearby devices are not allowed. Without them the phone cannot range to access points.</string>
  <string name="need_background">Location is not allowed “all the time”. Without that, tracking does not resume after a reboot.</string>
  <string name="need_notifications">Notifications are off. They show warnings while another app is in front.</string>
  <string name="need_location_on">Location is switched off. Android gives no Wi-Fi measurements until it is on.</string>
  <string name="need_wifi">Wi-Fi is switched off. It is needed to measure and to upload.</string>
  <string name="need_battery">Battery optimisation is on for this app. It cuts the connection while the screen is dark.</string>
  <string name="need_sound">The alarm volume is below half. The driver may not hear warnings.</string>
  <string name="need_camera">The camera is not allowed. It is used only to read codes.</string>

  <string name="driver_title">%1$s · %2$s</string>
  <string name="driver_load">Load</string>
  <string name="driver_unload">Unload</string>
  <string name="driver_scan">Scan</string>
  <string name="driver_pallet">On the forks</string>
  <string name="driver_no_pallet">No known pallet</string>
  <string name="driver_slot">Suggested slot</string>
  <string name="driver_loaded">Load noted</string>
  <string name="driver_unloaded">Unload noted</string>
  <string name="driver_scanned">Scanned %1$s</string>
  <string name="driver_not_running">Not noted: tracking is off</string>
  <string name="driver_warning">▲ %1$s</string>
  <string name="driver_severe">▲ DANGER\n%1$s</string>
  <plurals name="driver_mend">
    <item quantity="one">▲ Mend %1$d setting</item>
    <item quantity="other">▲ Mend %1$d settings</item>
  </plurals>
  <string name="driver_revoked">✕ Access withdrawn. Enrol again</string>
  <string name="driver_paused">Paused. Resume in Setup</string>

  <string name="link_stopped">✕ Not tracking</string>
  <string name="link_connecting">Connecting…</string>
  <string name="link_online">✓ Connected</string>
  <string name="link_offline">▲ Offline, saving data</string>
  <string name="link_revoked">✕ Refused</string>
  <string name="position_unknown">No position</string>
  <string name="position_good">✓ Position\n±%1$.1f m</string>
  <string name="position_degraded">▲ Weak position\n±%1$.0f m</string>
  <string name="position_lost">✕ Position lost</string>
  <string name="note_scans">No Wi-Fi ranging, only scans: accuracy will be poor.</string>
  <string name="note_backlog">Waiting to be sent: %1$s of data.</string>
  <string name="note_dropped">Batches lost so far: %1$d.</string>
  <string name="note_reports">Reports waiting to be sent: %1$d.</string>
  <string name="note_refusal">Refused: %1$s</string>
  <string name="note_failure">Tracking could not start: %1$s</string>

  <string name="survey_title">Survey</string>
  <string name="survey_help">Stand still on a point for 10 s. Or press Leaving, drive slowly and straight to the next point, choose it and press Arrived.</string>
  <string name="survey_point">Survey point</string>
  <string name="survey_no_point">Choose or type a survey point first.</string>
  <string name="survey_standing">Standing here</string>
  <string name="survey_leaving">Leaving here</string>
  <string name="survey_arrived">Arrived here</string>
  <string name="survey_last">%1$s: %2$s, %3$s ago</string>
  <string name="survey_end">End the survey</string>
</resources>
