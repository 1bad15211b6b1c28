<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
  <TextView android:id="@+id/title" style="@style/Text" android:singleLine="true" />
  <include layout="@layout/status" />
  <Button android:id="@+id/mend" style="@style/Action" android:backgroundTint="@color/caution" android:textColor="#000000" />
  <TextView style="@style/Text" android:text="@string/driver_pallet" />
  <TextView android:id="@+id/pallets" style="@style/Title" />
  <TextView android:id="@+id/slot_label" style="@style/Text" android:text="@string/driver_slot" />
  <TextView android:id="@+id/slot" style="@style/Title" android:textSize="52sp" android:includeFontPadding="false" />
</LinearLayout>
