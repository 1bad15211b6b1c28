<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="page">#101418</color>
  <color name="panel">#2A323B</color>
  <color name="action">#1557B0</color>
  <color name="good">#14602E</color>
  <color name="caution">#FFC933</color>
  <color name="danger">#B3140E</color>

  <style name="Forktrail" parent="android:Theme.Material.NoActionBar">
    <item name="android:windowBackground">@color/page</item>
    <item name="android:statusBarColor">@color/page</item>
    <item name="android:colorAccent">#8AB4F8</item>
  </style>
  <style name="Column">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:orientation">vertical</item>
  </style>
  <style name="Row" parent="Column">
    <item name="android:orientation">horizontal</item>
    <item name="android:baselineAligned">false</item>
  </style>
  <style name="Page">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">match_parent</item>
    <item name="android:padding">8dp</item>
    <item name="android:orientation">vertical</item>
  </style>
  <style name="Text">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:layout_margin">4dp</item>
    <item name="android:textColor">#FFFFFF</item>
    <item name="android:textSize">18sp</item>
  </style>
  <style name="Title" parent="Text">
    <item name="android:textSize">28sp</item>
    <item name="android:textStyle">bold</item>
  </style>
  <style name="Panel" parent="Text">
    <item name="android:padding">10dp</item>
    <item name="android:background">@color/panel</item>
  </style>
  <style name="Tile" parent="Panel">
    <item name="android:layout_width">0dp</item>
    <item name="android:layout_height">match_parent</item>
    <item name="android:layout_weight">1</item>
    <item name="android:gravity">center</item>
    <item name="android:textStyle">bold</item>
  </style>
  <!-- Sized for gloves. -->
  <style name="Action" parent="Text">
    <item name="android:minHeight">72dp</item>
    <item name="android:backgroundTint">@color/action</item>
    <item name="android:layout_margin">0dp</item>
    <item name="android:textAllCaps">false</item>
    <item name="android:textSize">22sp</item>
  </style>
  <style name="Action.Quiet">
    <item name="android:backgroundTint">@color/panel</item>
  </style>
</resources>
