<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/warning" style="@style/Panel"
    android:accessibilityLiveRegion="assertive" android:ellipsize="end" android:gravity="center" android:maxLines="4"
    android:textSize="32sp" android:textStyle="bold" />
