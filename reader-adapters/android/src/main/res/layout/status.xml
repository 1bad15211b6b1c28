<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
  <LinearLayout style="@style/Row">
    <TextView android:id="@+id/connection" style="@style/Tile" />
    <TextView android:id="@+id/quality" style="@style/Tile" />
  </LinearLayout>
  <TextView android:id="@+id/notes" style="@style/Text" android:textColor="@color/caution" android:textSize="16sp" />
</LinearLayout>
