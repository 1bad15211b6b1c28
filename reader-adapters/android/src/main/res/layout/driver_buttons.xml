<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
  <LinearLayout style="@style/Row">
    <Button android:id="@+id/load" style="@style/Action" android:layout_weight="1" android:minHeight="112dp"
        android:text="@string/driver_load" android:textSize="30sp" />
    <Button android:id="@+id/unload" style="@style/Action" android:layout_weight="1" android:minHeight="112dp"
        android:text="@string/driver_unload" android:textSize="30sp" />
  </LinearLayout>
  <LinearLayout style="@style/Row">
    <Button android:id="@+id/scan" style="@style/Action" android:layout_weight="1" android:text="@string/driver_scan" />
    <Button android:id="@+id/setup" style="@style/Action.Quiet" android:layout_weight="1" android:text="@string/setup_title" />
  </LinearLayout>
</LinearLayout>
