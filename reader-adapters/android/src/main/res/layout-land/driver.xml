<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page"
    android:baselineAligned="false" android:keepScreenOn="true" android:orientation="horizontal">
  <ScrollView android:layout_width="0dp" android:layout_height="match_parent" android:layout_weight="1">
    <include layout="@layout/driver_facts" />
  </ScrollView>
  <LinearLayout style="@style/Column" android:layout_width="0dp" android:layout_height="match_parent" android:layout_weight="1">
    <FrameLayout android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1">
      <include layout="@layout/driver_warning" />
    </FrameLayout>
    <include layout="@layout/driver_buttons" />
  </LinearLayout>
</LinearLayout>
