package dev.forktrail.ui.wizard;

import com.vaadin.flow.component.html.Div;
import dev.forktrail.service.commission.GateSession;

/** One page of the wizard. It is built anew each time that it is shown. */
abstract class Step extends Div {
  final Wizard wizard;
  final transient GateSession session;

  Step(Wizard wizard) {
    this.wizard = wizard;
    session = wizard.session;
    addClassName("wizard-step");
  }

  /** Brings the live parts up to date. */
  void refresh() {}

  /** Whether the technician may go on. */
  abstract boolean ready();

  /** Takes the page's entries as it is left forward, or throws a refusal. */
  void commit() {}
}
