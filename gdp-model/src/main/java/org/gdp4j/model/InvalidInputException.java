package org.gdp4j.model;

import org.gdp4j.model.text.Text;

/** Input that cannot be used as given. The message names the place, the cause and the fix. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message is fit to show to the user. Huge texts in it are cut. */
  public InvalidInputException(String message) {
    super(message == null ? null : Text.abridged(message));
  }
}
