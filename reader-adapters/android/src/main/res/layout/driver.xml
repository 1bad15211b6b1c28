<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page" android:keepScreenOn="true">
  <include layout="@layout/driver_warning" />
  <ScrollView android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1">
    <include layout="@layout/driver_facts" />
  </ScrollView>
  <include layout="@layout/driver_buttons" />
</LinearLayout>
