"""A one-page PDF from lines, each with its height on the page."""


def pdf(*lines):
    shown = " ".join(f"BT /F 12 Tf 50 {top} Td ({line}) Tj ET" for top, line in lines)
    font = "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>"
    page = f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 300 400]/Contents 4 0 R/Resources<</Font<</F{font}>>>>>>"
    stream = f"<</Length {len(shown)}>>stream\n{shown}\nendstream"
    objects = ["<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Kids[3 0 R]/Count 1>>", page, stream]
    body = "".join(f"{number} 0 obj {item} endobj\n" for number, item in enumerate(objects, start=1))
    return f"%PDF-1.4\n{body}trailer <</Root 1 0 R>>".encode()
