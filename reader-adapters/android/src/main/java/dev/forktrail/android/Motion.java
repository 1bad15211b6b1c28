package dev.forktrail.android;

import android.content.Context;
import android.hardware.Sensor;
import android.hardware.SensorEvent;
import android.hardware.SensorEventListener;
import android.hardware.SensorManager;
import dev.forktrail.client.Session;

/** Passes on accelerometer and gyroscope, stamped by the sensor and not on delivery. */
final class Motion implements SensorEventListener {
  private final SensorManager sensors;
  private final Session session;

  Motion(Context context, Session session) {
    sensors = context.getSystemService(SensorManager.class);
    this.session = session;
  }

  void start() {
    for (int type : new int[] {Sensor.TYPE_ACCELEROMETER, Sensor.TYPE_GYROSCOPE}) {
      Sensor sensor = sensors.getDefaultSensor(type);
      if (sensor != null) {
        sensors.registerListener(this, sensor, Session.SENSOR_PERIOD_US);
      }
    }
  }

  void stop() {
    sensors.unregisterListener(this);
  }

  @Override
  public void onSensorChanged(SensorEvent event) {
    float[] axes = event.values;
    if (event.sensor.getType() == Sensor.TYPE_GYROSCOPE) {
      session.onRotation(event.timestamp, axes[0], axes[1], axes[2]);
    } else {
      session.onAcceleration(event.timestamp, axes[0], axes[1], axes[2]);
    }
  }

  @Override
  public void onAccuracyChanged(Sensor sensor, int accuracy) {}
}
