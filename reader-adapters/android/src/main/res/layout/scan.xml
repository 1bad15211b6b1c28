<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page" android:keepScreenOn="true">
  <TextView android:id="@+id/message" style="@style/Text" />
  <Button android:id="@+id/mend" style="@style/Action" android:text="@string/open_settings" />
  <TextureView android:id="@+id/preview" android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1" />
  <Button android:id="@+id/back" style="@style/Action.Quiet" android:text="@string/back" />
</LinearLayout>
