;;; emacs.el --- Drives eglot through a session in Main.hs  -*- lexical-binding: t; coding: utf-8 -*-

;; The manual's snippet has been loaded.  Batch mode has no command loop, so this runs the hooks
;; and sends the changes that an idle Emacs would.

(require 'eglot)
(require 'flymake)

(defun session-await (what condition)
  "Wait until CONDITION holds, and say that WHAT has happened."
  (let ((deadline (+ (float-time) 60)))
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (error "Gave up waiting for %s in:\n%s" what (buffer-string)))
      (accept-process-output nil 0.05)))
  (princ (format "ok: %s\n" what)))

(defun session-go-to (text)
  "Move to the start of the last TEXT in the buffer."
  (goto-char (point-max))
  (search-backward text))

(defun session-replace (old new)
  "Type NEW over the last OLD."
  (session-go-to old)
  (delete-char (length old))
  (insert new)
  (eglot--signal-textDocument/didChange)
  (flymake-start))

(defun session-errors ()
  "The texts that Flymake marks as errors."
  (mapcar (lambda (found)
            (buffer-substring-no-properties (flymake-diagnostic-beg found) (flymake-diagnostic-end found)))
          (seq-filter (lambda (found) (eq (flymake-diagnostic-type found) 'eglot-error))
                      (flymake-diagnostics))))

(defun session-has (text)
  "Whether the buffer holds TEXT."
  (string-search text (buffer-string)))

(setq eglot-confirm-server-initiated-edits nil
      eglot-confirm-server-edits nil
      eglot-sync-connect t
      eglot-connect-timeout 60
      jsonrpc-default-request-timeout 60
      create-lockfiles nil)
(find-file "Main.hs")
(run-hooks 'post-command-hook)
(session-await "the server starts" #'eglot-managed-p)

(session-replace "cake)" "cakes)")
(session-await "an error appears" (lambda () (equal (session-errors) '("cakes"))))
(session-replace "cakes)" "cake)")
(session-await "the error clears" (lambda () (null (session-errors))))

(session-go-to "abel")
(set-window-buffer nil (current-buffer))
(let ((shown ""))
  (eglot-hover-eldoc-function (lambda (text &rest _) (setq shown (or text ""))))
  (session-await "hover" (lambda () (string-search "label :: Item -> String" shown))))

(session-replace "label" "lab")
(completion-at-point)
(session-await "completion" (lambda () (session-has "++ label cake)")))

(session-replace "cake)" "cakke)")
(session-await "a misspelling is found" (lambda () (equal (session-errors) '("cakke"))))
(session-go-to "cakke")
(let ((completing-read-function (lambda (_prompt choices &rest _) (caar choices)))
      (last-nonmenu-event t))
  (eglot-code-actions (point) (+ (point) (length "cakke")) "quickfix" t))
(eglot--signal-textDocument/didChange)
(session-await "quick fix" (lambda () (and (session-has "🍰 \" ++ label cake)") (null (session-errors)))))

(session-go-to "abel")
(xref-find-definitions (xref-backend-identifier-at-point (xref-find-backend)))
(session-await "definition" (lambda () (and (equal (buffer-name) "Menu.hs") (= (line-number-at-pos) 10))))

(eglot-shutdown (eglot-current-server) nil 10)

;;; emacs.el ends here
